-- Reads n and prints n digits of pi, by the spigot of Rabinowitz and Wagon.
local floor = math.floor
local digits = io.read("*n")
local length = floor(digits * 10 / 3) + 1
local rests, held, nines = {}, -1, 0
for i = 1, length do rests[i] = 2 end

local function release(filler)
  if held >= 0 then io.write(held) end
  io.write(filler:rep(nines))
  nines = 0
end

for _ = 1, digits do
  local carry = 0
  for i = length, 1, -1 do
    local x, divisor = 10 * rests[i] + carry * i, 2 * i - 1
    carry = floor(x / divisor)
    rests[i] = x - carry * divisor
  end
  rests[1] = carry % 10
  local digit = floor(carry / 10)
  if digit == 9 then
    nines = nines + 1
  elseif digit == 10 then
    held = held + 1
    release("0")
    held = 0
  else
    release("9")
    held = digit
  end
end
release("9")
io.write("\n")
