-- Plays many games of craps from a seed, and counts the wins, the rolls and the longest game.
local games, seed = io.read("*n", "*n")

local function throw_die()
  seed = (seed * 1664525 + 1013904223) % 2 ^ 32
  return math.floor(bit.band(seed, 0x7fffffff) / 357913942) + 1
end

local function roll() return throw_die() + throw_die() end

local function play()
  local point, rolls = roll(), 1
  if point == 7 or point == 11 then return true, rolls end
  if point == 2 or point == 3 or point == 12 then return false, rolls end
  local total
  repeat
    total, rolls = roll(), rolls + 1
  until total == point or total == 7
  return total == point, rolls
end

local wins, all_rolls, longest = 0, 0, 0
for _ = 1, games do
  local won, rolls = play()
  if won then wins = wins + 1 end
  longest, all_rolls = math.max(longest, rolls), all_rolls + rolls
end
io.write("Won ", wins, " of ", games, " games in ", all_rolls, " rolls.\n")
io.write("The longest game took ", longest, " rolls.\n")
