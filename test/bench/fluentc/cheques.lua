-- Writes out the amounts on a run of cheques in words.
local units = {[0] = "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine",
  "ten", "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen",
  "nineteen"}
local tens = {"ten", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"}

local spelt

local function group(n, size, name)
  local text = spelt(math.floor(n / size)) .. name
  if n % size > 0 then text = text .. " " .. spelt(n % size) end
  return text
end

function spelt(n)
  if n < 20 then return units[n] end
  if n < 100 then
    local text = tens[math.floor(n / 10)]
    if n % 10 > 0 then text = text .. "-" .. spelt(n % 10) end
    return text
  end
  if n < 1000 then return group(n, 100, " hundred") end
  return group(n, 1000, " thousand")
end

io.write("How many cheques\n(Number) >")
local amount, letters, longest = 0, 0, ""
for _ = 1, io.read("*n") do
  amount = amount + 791937
  if amount > 99999999 then amount = amount - 100000000 end
  local line = spelt(math.floor(amount / 100)) .. " dollars and " .. spelt(amount % 100) .. " cents"
  letters = letters + #line
  if #line > #longest then longest = line end
end
print(string.format("%d characters\n%s", letters, longest))
