-- Lets heat spread from one edge of a square plate for some moments, then draws the plate.
-- It works in doubles, so a square on the very border of two shades could differ from the script's.
local ffi = require("ffi")
local side, moments = io.read("*n", "*n")
local plate, later = ffi.new("double[?]", side * side), ffi.new("double[?]", side * side)
for i = 0, side * side - 1 do
  plate[i] = i < side and 100 or 20
  later[i] = plate[i]
end
for _ = 1, moments do
  for y = 1, side - 2 do
    for i = y * side + 1, y * side + side - 2 do
      later[i] = (plate[i - side] + plate[i + side] + plate[i - 1] + plate[i + 1]) / 4
    end
  end
  plate, later = later, plate
end
for y = 0, side - 1 do
  local line = {}
  for x = 0, side - 1 do
    local shade = math.floor((plate[y * side + x] - 20) / 9) + 1
    line[x + 1] = (" .:-=+*#%@"):sub(shade, shade)
  end
  io.write(table.concat(line), "\n")
end
