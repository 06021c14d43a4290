-- A table of Roman numerals, so many hundreds of lines long. After 3999 they start again.
local out = require("string.buffer").new()
local floor = math.floor
local ones = {[0] = "", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"}
local tens = {[0] = "", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"}
local hundreds = {[0] = "", "C", "CC", "CCC", "CD", "D", "DC", "DCC", "DCCC", "CM"}
local thousands = {[0] = "", "M", "MM", "MMM"}
for count = 0, io.read("*n") * 100 - 1 do
  local n = count % 4000
  out:put(n, " is ", thousands[floor(n / 1000)], hundreds[floor(n / 100) % 10],
          tens[floor(n / 10) % 10], ones[n % 10], "\n")
  if #out > 65536 then io.write(out); out:reset() end
end
io.write(out)
