-- A table of Roman numerals. Each decimal place is a string that steps to its successor, and a
-- page of a hundred lines is gathered before it is printed.
local limit = io.read("*n")
io.stdout:setvbuf("full")

local function step(place, one, three, four, five, eight, nine)
  if place == three then return four end
  if place == four then return five end
  if place == eight then return nine end
  if place == nine then return "" end
  return place .. one
end

local n, ones, tens, hundreds, thousands = 0, "", "", "", ""
for _ = 1, limit do
  local page = {}
  repeat
    repeat
      page[#page + 1] = n .. " is " .. thousands .. hundreds .. tens .. ones .. "\n"
      n = n + 1
      ones = step(ones, "I", "III", "IV", "V", "VIII", "IX")
    until ones == ""
    tens = step(tens, "X", "XXX", "XL", "L", "LXXX", "XC")
  until tens == ""
  io.write(table.concat(page))
  hundreds = step(hundreds, "C", "CCC", "CD", "D", "DCCC", "CM")
  if hundreds == "" then
    if thousands == "MMM" then thousands, n = "", 0 else thousands = thousands .. "M" end
  end
end
