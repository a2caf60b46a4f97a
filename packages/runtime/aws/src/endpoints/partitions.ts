interface Partition {
  readonly name: string;
  readonly dnsSuffix: string;
  readonly dualStackDnsSuffix: string;
  readonly implicitGlobalRegion: string;
  readonly supportsFIPS: boolean;
  readonly supportsDualStack: boolean;
}

type Row = readonly [
  regionPrefix: string,
  name: string,
  dnsSuffix: string,
  dualStackDnsSuffix: string,
  globalRegion: string,
];

/** The first is also the partition of every region that no other claims. */
const PARTITIONS: readonly Row[] = [
  ["us", "aws", "amazonaws.com", "api.aws", "us-east-1"],
  ["cn", "aws-cn", "amazonaws.com.cn", "api.amazonwebservices.com.cn", "cn-northwest-1"],
  ["eusc-de", "aws-eusc", "amazonaws.eu", "api.amazonwebservices.eu", "eusc-de-east-1"],
  ["us-gov", "aws-us-gov", "amazonaws.com", "api.aws", "us-gov-west-1"],
  ["us-iso", "aws-iso", "c2s.ic.gov", "api.aws.ic.gov", "us-iso-east-1"],
  ["us-isob", "aws-iso-b", "sc2s.sgov.gov", "api.aws.scloud", "us-isob-east-1"],
  ["eu-isoe", "aws-iso-e", "cloud.adc-e.uk", "api.cloud-aws.adc-e.uk", "eu-isoe-west-1"],
  ["us-isof", "aws-iso-f", "csp.hci.ic.gov", "api.aws.hci.ic.gov", "us-isof-south-1"],
];

/** The isolated partitions got dual-stack in 2025. `isCurrent` is for rules that were written since. */
export function partitionOf(region: string, isCurrent?: boolean): Partition {
  const prefix = /^(.+)-\w+-\d+$/.exec(region)?.[1];
  const [, name, dnsSuffix, dualStack, implicitGlobalRegion] =
    PARTITIONS.find((row) => row[0] === prefix || `${row[1]}-global` === region) ?? PARTITIONS[0];
  const supportsDualStack = isCurrent || !name.includes("iso");
  const dualStackDnsSuffix = supportsDualStack ? dualStack : dnsSuffix;
  return { name, dnsSuffix, dualStackDnsSuffix, implicitGlobalRegion, supportsFIPS: true, supportsDualStack };
}
