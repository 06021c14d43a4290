-- Spells out the numbers from 1 to N in English. Input: N, below a thousand million.
local floor = math.floor
local small = {"one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
               "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen",
               "eighteen", "nineteen"}
local tens = {"ten", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"}

local function add_word(text, word)
  if text == "" then return word end
  return text .. " " .. word
end

-- Adds a group, from 1 to 999, to the text.
local function add_group(text, group)
  if group >= 100 then
    text = add_word(text, small[floor(group / 100)] .. " hundred")
    group = group % 100
  end
  if group >= 20 then
    text = add_word(text, tens[floor(group / 10)])
    if group % 10 > 0 then text = text .. "-" .. small[group % 10] end
  elseif group > 0 then
    text = add_word(text, small[group])
  end
  return text
end

for number = 1, io.read("*n") do
  local millions, thousands, units = floor(number / 1000000), floor(number / 1000) % 1000, number % 1000
  local text = ""
  if millions > 0 then text = add_group(text, millions) .. " million" end
  if thousands > 0 then text = add_group(text, thousands) .. " thousand" end
  if units > 0 then text = add_group(text, units) end
  io.write(number, ": ", text, "\n")
end
