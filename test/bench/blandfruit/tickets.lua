-- Prints a ticket for every seat of a theatre, for each night of a run.
-- Input: the name of the show on one line, then the number of nights.
local days = {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"}
local show, nights = io.read("*l", "*n")
local out = require("string.buffer").new()
local serial = 0
for night = 1, nights do
  local heading = "| " .. show .. " | " .. days[night % 7 + 1] .. ", night " .. night
  for row = 1, 24 do
    local area = row < 11 and "Stalls" or row < 19 and "Circle" or "Balcony"
    local price = row < 11 and "45" or row < 19 and "30" or "18"
    for seat = 1, 30 do
      serial = serial + 1
      out:put(heading, " | ", area, ", row ", row, ", seat ", seat,
              (seat == 1 or seat == 30) and " (aisle)" or "", " | $", price, " | ticket ", serial, " |\n")
    end
  end
  if #out > 65536 then io.write(out); out:reset() end
end
io.write(out)
