-- Prints who is left of a ring of people, for each count up to a limit (the Josephus problem).
local people, limit = io.read("*n", "*n")
for count = 1, limit do
  local seat = 0
  for ring = 2, people do seat = (seat + count) % ring end
  io.write("Counting to ", count, " leaves number ", seat + 1, "\n")
end
