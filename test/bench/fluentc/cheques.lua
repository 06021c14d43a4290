-- Writes out the amounts on a run of cheques in words.
local units = {[0] = "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine",
  "ten", "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen",
  "nineteen"}
local tens = {"ten", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"}

local line, floor = require("string.buffer").new(), math.floor

local function spell_below_100(n)
  if n < 20 then return line:put(units[n]) end
  line:put(tens[floor(n / 10)])
  if n % 10 > 0 then line:put("-", units[n % 10]) end
end

local function spell_below_1000(n)
  if n < 100 then return spell_below_100(n) end
  line:put(units[floor(n / 100)], " hundred")
  if n % 100 > 0 then line:put(" "); spell_below_100(n % 100) end
end

local function spell(n)
  if n < 1000 then return spell_below_1000(n) end
  spell_below_1000(floor(n / 1000))
  line:put(" thousand")
  if n % 1000 > 0 then line:put(" "); spell_below_1000(n % 1000) end
end

io.write("How many cheques\n(Number) >")
local amount, letters, longest = 0, 0, ""
for _ = 1, io.read("*n") do
  amount = amount + 791937
  if amount > 99999999 then amount = amount - 100000000 end
  line:reset()
  spell(floor(amount / 100))
  line:put(" dollars and ")
  spell_below_100(amount % 100)
  line:put(" cents")
  letters = letters + #line
  if #line > #longest then longest = line:tostring() end
end
print(string.format("%d characters\n%s", letters, longest))
