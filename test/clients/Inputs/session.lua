-- What a user does with Neovim's own client.

local function expect(what, wanted, get)
  if not vim.wait(60000, function() return vim.deep_equal(get(), wanted) end, 10) then
    error(('%s: wanted %s, but got %s'):format(what, vim.inspect(wanted), vim.inspect(get())), 2)
  end
end

local function lines() return vim.api.nvim_buf_get_lines(0, 0, -1, true) end
local function keys(typed) vim.api.nvim_feedkeys(vim.keycode(typed), 'tx', false) end

local function visit(name, text)
  vim.fn.writefile(text, name)
  vim.cmd.edit(vim.fn.fnameescape(name))
  expect('clients of ' .. name, 1, function() return #vim.lsp.get_clients({ bufnr = 0 }) end)
end

local function text_at(line, first, last) return (lines()[line + 1] or ''):sub(first + 1, last) end

local function underlined()
  return vim.tbl_map(function(fault) return text_at(fault.lnum, fault.col, fault.end_col) end,
    vim.diagnostic.get(0))
end

for name, script in pairs({
  ['a.fluentc'] = { 'nobody', { 'Tell me nobody.' } },
  ['a.nms'] = { 'one', { '1 = one' } },
  ['a.bland'] = { '+', { '"5.vn.+n.' } },
  ['a.epl'] = { '%', { 'To run:', '    Print 1 % 2.' } },
  ['a.colonc'] = { 'nobody', { 'print(nobody);' } },
  ['CodeFile.txt'] = { 'nothing', { 'print(nothing);' } },
}) do
  visit(name, script[2])
  expect(name, { script[1] }, underlined)
end

visit('é names.fluentc', { 'Let grand größe be 1.', 'Tell me "" + grand größe.' })
keys('2Gf"a😀é😀漢<Esc>hxfö')
keys('iö<Esc>')
expect('edits beyond ASCII', { 'grand grööße' }, underlined)
vim.lsp.buf.code_action({ apply = true })
expect('quick fix', { 'Let grand größe be 1.', 'Tell me "😀é漢" + grand größe.' }, lines)
expect('after the fix', {}, underlined)

expect('colours', { 'variable', 'grand größe' }, function()
  local token = (vim.lsp.semantic_tokens.get_at_pos() or {})[1]
  return token and { token.type, text_at(token.line, token.start_col, token.end_col) }
end)

vim.lsp.buf.hover()
expect('hover', true, function()
  local window = vim.b.lsp_floating_preview
  return window and vim.fn.getbufline(vim.fn.winbufnr(window), 1)[1]:find('number') ~= nil
end)

vim.lsp.buf.definition()
expect('definition', { 1, 4 }, function() return vim.api.nvim_win_get_cursor(0) end)

vim.lsp.buf.rename('süße sum')
expect('rename', { 'Let süße sum be 1.', 'Tell me "😀é漢" + süße sum.' }, lines)

-- The answer must come while Neovim is in Insert mode.
vim.keymap.set('i', '<F2>', function() vim.wait(60000, function() return vim.fn.pumvisible() == 1 end) end)
vim.o.completeopt = 'menuone'
keys('GoTell me "😀" + süße s<C-x><C-o><F2><C-y>.<Esc>')
expect('completion', 'Tell me "😀" + süße sum.', function() return lines()[3] end)

visit('jumps.bland', { '"3.vn.', '*^n." .>#n.-n.`n.', '*"0.xn.10.-22.', '*"liftoff.>' })
expect('hints', 2, function() return #vim.lsp.inlay_hint.get({ bufnr = 0 }) end)
keys('2Gf"aé😀,<Esc>')
expect('a moved jump', true, function() return vim.list_contains(underlined(), '-22') end)
vim.lsp.buf.code_action({ apply = true })
expect('repair', '*"0.xn.10.-25.', function() return lines()[3] end)
expect('after the repair', {}, underlined)
vim.cmd.write()
assert(vim.fn.system({ 'motley', 'run', 'jumps.bland' }) == '3é😀, 2é😀, 1é😀, liftoff')
