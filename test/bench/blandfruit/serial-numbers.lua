-- Joins each a and b into the serial numbers ab and ba, and prints the pairs for which they are
-- the same or nine apart.
local limit = io.read("*n")
io.stdout:setvbuf("full")

local found = 0
for a = 1, limit do
  local at = tostring(a)
  for b = 1, limit do
    local bt = tostring(b)
    if at ~= bt then
      local ab, ba = at .. bt, bt .. at
      if ab == ba then
        io.write(at, " and ", bt, " both give ", ba, "\n")
        found = found + 1
      elseif tostring(tonumber(ab) + 9) == ba then
        io.write(at, " and ", bt, " give nine less than ", ba, "\n")
        found = found + 1
      end
    end
  end
end
io.write(found, " pairs\n")
