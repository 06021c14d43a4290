-- Draws N diamonds of sizes 1 to 20, over and over, each with a title. Input: N.
local out = require("string.buffer").new()
local margins, insides = {}, {}
for n = 0, 19 do margins[n], insides[n] = (" "):rep(n), ("()"):rep(n) end
for count = 1, io.read("*n") do
  local size = (count - 1) % 20 + 1
  out:put("Diamond ", count, " of size ", size, "\n")
  for row = 1, size do out:put(margins[size - row], "/", insides[row - 1], "\\\n") end
  for row = size, 1, -1 do out:put(margins[size - row], "\\", insides[row - 1], "/\n") end
  if #out > 65536 then io.write(out); out:reset() end
end
io.write(out)
