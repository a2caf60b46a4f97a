-- Runs in a project with model/old.smithy, after the configuration that docs/editors.md gives.
local function wait(what, condition)
  assert(vim.wait(30000, condition, 20), "timed out waiting for " .. what)
end

local function diagnostic(code)
  return vim.tbl_filter(function(each) return each.code == code end, vim.diagnostic.get(0))[1]
end

local function choose(title)
  vim.ui.select = function(items, options, on_choice)
    on_choice(vim.tbl_filter(function(item) return options.format_item(item):find(title, 1, true) end, items)[1])
  end
  vim.api.nvim_win_set_cursor(0, { 1, 0 })
  vim.lsp.buf.code_action()
end

local ok, problem = pcall(function()
  vim.cmd("edit model/old.smithy")
  wait("the missing version", function() return diagnostic("MissingVersion") end)
  choose('Add $version: "1"')
  wait("version 1", function() return diagnostic("UpgradeVersion") end)
  choose("whole file")
  wait("version 2", function() return not diagnostic("UpgradeVersion") end)
  vim.fn.search("Names")
  vim.lsp.buf.rename("Titles")
  wait("the rename", function() return vim.fn.search("Titles", "nw") > 0 end)
  vim.cmd("wall")
end)
if not ok then io.stderr:write(problem) end
vim.cmd(ok and "qall!" or "cquit")
