-- Joins each a and b into the serial numbers ab and ba, and prints the pairs for which they are
-- the same or nine apart.
local limit = io.read("*n")
io.stdout:setvbuf("full")

local found, a_shift = 0, 10
for a = 1, limit do
  if a == a_shift then a_shift = a_shift * 10 end
  local b_shift = 10
  for b = 1, limit do
    if b == b_shift then b_shift = b_shift * 10 end
    local ab, ba = a * b_shift + b, b * a_shift + a
    if a ~= b and (ab == ba or ab + 9 == ba) then
      io.write(a, " and ", b, ab == ba and " both give " or " give nine less than ", ba, "\n")
      found = found + 1
    end
  end
end
io.write(found, " pairs\n")
