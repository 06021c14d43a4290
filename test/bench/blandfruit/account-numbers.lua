-- Account numbers of any length, seven apart. A number is limbs of nine digits, the lowest first.
local text, limbs = io.read(), {}
for stop = #text, 1, -9 do limbs[#limbs + 1] = tonumber(text:sub(math.max(stop - 8, 1), stop)) end
local out = require("string.buffer").new()
for _ = 1, io.read("*n") do
  limbs[1] = limbs[1] + 7
  local i = 1
  while limbs[i] >= 1e9 do limbs[i], limbs[i + 1] = limbs[i] - 1e9, (limbs[i + 1] or 0) + 1; i = i + 1 end
  out:put("Account ", limbs[#limbs])
  for k = #limbs - 1, 1, -1 do out:putf("%09d", limbs[k]) end
  out:put("\n")
  if #out > 65536 then io.write(out); out:reset() end
end
io.write(out)
