-- Reads n and prints the times tables from 1 x 1 to n x n.
local size = io.read("*n")
local out = require("string.buffer").new()
for factor = 1, size do
  out:put("The ", factor, " times table\n")
  for row = 1, size do out:put(row, " x ", factor, " = ", row * factor, "\n") end
  io.write(out:put("\n"):get())
end
