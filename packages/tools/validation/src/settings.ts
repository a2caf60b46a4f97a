import { asText, fieldOf, isObject, type NodeValue, type ValuePath } from "@swage/model";

/** A mistake in metadata that configures validation. `path` leads to it. */
export class SettingError extends Error {
  constructor(
    message: string,
    readonly path: ValuePath,
  ) {
    super(message);
  }
}

/** Reads an object of settings. Each method throws a `SettingError` for a value of another kind. */
export class Settings {
  constructor(
    readonly value: NodeValue,
    readonly path: ValuePath = [],
  ) {
    if (!isObject(value)) throw new SettingError("expected an object", path);
  }

  fail(key: string, problem: string): never {
    const given = fieldOf(this.value, key) !== undefined;
    throw new SettingError(`\`${key}\` ${problem}`, given ? [...this.path, key] : this.path);
  }

  text(key: string): string | undefined {
    const value = fieldOf(this.value, key);
    return value === undefined ? undefined : (asText(value) ?? this.fail(key, "must be a string"));
  }

  requiredText(key: string): string {
    return this.text(key) ?? this.fail(key, "is missing");
  }

  oneOf<const Choice extends string>(key: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    return choices.find((choice) => choice === text) ?? this.fail(key, `must be one of ${choices.join(", ")}`);
  }

  flag(key: string): boolean | undefined {
    const value = fieldOf(this.value, key);
    return value === undefined || typeof value === "boolean" ? value : this.fail(key, "must be true or false");
  }

  texts(key: string): string[] | undefined {
    const value = fieldOf(this.value, key);
    if (value === undefined) return undefined;
    if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
    return this.fail(key, "must be an array of strings");
  }

  /** The object under a key, which is empty where the key is absent. */
  object(key: string): Settings {
    const value = fieldOf(this.value, key);
    return new Settings(value === undefined ? {} : value, [...this.path, key]);
  }

  objects(key: string): Settings[] | undefined {
    const value = fieldOf(this.value, key);
    if (value === undefined) return undefined;
    if (!Array.isArray(value)) this.fail(key, "must be an array of objects");
    return value.map((item, index) => new Settings(item, [...this.path, key, index]));
  }
}
