-- Prints a calendar for each month, from January 2001. Input: the number of years.
local names = {"January", "February", "March", "April", "May", "June", "July", "August",
               "September", "October", "November", "December"}
local lengths = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}
local out = require("string.buffer").new()
local cells = {}
for day = 1, 31 do cells[day] = string.format("%3d", day) end

-- Returns the weekday on which the next month starts.
local function print_month(year, month, weekday)
  local days = lengths[month]
  if month == 2 and year % 4 == 0 and (year % 100 ~= 0 or year % 400 == 0) then days = 29 end
  out:put(names[month], " ", year, "\n Mo Tu We Th Fr Sa Su\n", string.rep("   ", weekday))
  for day = 1, days do
    out:put(cells[day])
    weekday = (weekday + 1) % 7
    if weekday == 0 or day == days then out:put("\n") end
  end
  out:put("\n")
  return weekday
end

local weekday = 0
for year = 2001, 2000 + io.read("*n") do
  for month = 1, 12 do weekday = print_month(year, month, weekday) end
  if #out > 65536 then io.write(out); out:reset() end
end
io.write(out)
