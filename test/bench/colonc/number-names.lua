-- Spells out the numbers from 1 to N in English. Input: N, below a thousand million.
local floor = math.floor
local small = {"one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
               "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen",
               "eighteen", "nineteen"}
local tens = {"ten", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"}

local out = require("string.buffer").new()

-- Adds a group, from 0 to 999.
local function put_group(group)
  if group >= 100 then
    out:put(" ", small[floor(group / 100)], " hundred")
    group = group % 100
  end
  if group >= 20 then
    out:put(" ", tens[floor(group / 10)])
    if group % 10 > 0 then out:put("-", small[group % 10]) end
  elseif group > 0 then
    out:put(" ", small[group])
  end
end

for number = 1, io.read("*n") do
  local millions, thousands = floor(number / 1000000), floor(number / 1000) % 1000
  out:put(number, ":")
  if millions > 0 then put_group(millions); out:put(" million") end
  if thousands > 0 then put_group(thousands); out:put(" thousand") end
  put_group(number % 1000)
  out:put("\n")
  if #out > 65536 then io.write(out); out:reset() end
end
io.write(out)
