-- Plays many games of the card game War from a seed, and counts the wins and the turns.
local ffi = require("ffi")

-- A queue in a ring, which has room for the whole deck.
local Hand = ffi.typeof("struct { int cards[64], first, last; }")
local function is_empty(hand) return hand.first == hand.last end
local function take(hand)
  hand.first = hand.first + 1
  return hand.cards[bit.band(hand.first, 63)]
end
local function give(hand, card)
  hand.last = hand.last + 1
  hand.cards[bit.band(hand.last, 63)] = card
end

local function play(deck)
  local north, south, pile, size, turns = Hand(), Hand(), {}, 0, 0
  for i = 0, 25 do
    give(north, deck[i])
    give(south, deck[26 + i])
  end
  while not is_empty(north) and not is_empty(south) and turns < 2000 do
    turns = turns + 1
    local mine, yours = take(north), take(south)
    pile[size + 1], pile[size + 2], size = mine, yours, size + 2
    if mine ~= yours then
      local winner = mine > yours and north or south
      for i = 1, size do give(winner, pile[i]) end
      size = 0
    elseif not is_empty(north) and not is_empty(south) then
      pile[size + 1], pile[size + 2], size = take(north), take(south), size + 2
    end
  end
  if is_empty(north) == is_empty(south) then return 3, turns end
  return is_empty(south) and 1 or 2, turns
end

local games, seed = io.read("*n", "*n")
local deck, wins, total = {}, { 0, 0, 0 }, 0
for i = 0, 51 do deck[i] = 2 + i % 13 end
for _ = 1, games do
  for i = 1, 51 do
    seed = seed * 16807 % 2147483647
    local j = seed % (i + 1)
    deck[i], deck[j] = deck[j], deck[i]
  end
  local winner, turns = play(deck)
  wins[winner], total = wins[winner] + 1, total + turns
end
io.write("North, south, drawn: [", table.concat(wins, ", "), "]\nTurns: ", total, "\n")
