-- Finds the made-up dictionary word that is the fewest edits from each typed one.
local min = math.min
local cells = {} -- One table serves every pair of words, since its edges never change.
for i = 0, 63 do
  cells[i] = {}
  for j = 0, 15 do cells[i][j] = i + j end
end

local function distance(source, target)
  for i = 1, #source do
    local above, row, letter = cells[i - 1], cells[i], source:byte(i)
    for j = 1, #target do
      local change = above[j - 1] + (letter == target:byte(j) and 0 or 1)
      row[j] = min(change, 1 + min(above[j], row[j - 1]))
    end
  end
  return cells[#source][#target]
end

local alphabet, seed, dictionary = "etaoinshrdlu", 1, {}
for n = 1, tonumber(io.read()) do
  local word = ""
  for _ = 1, 5 + n % 8 do
    seed = seed * 48271 % 2147483647
    word = word .. alphabet:sub(seed % 12 + 1, seed % 12 + 1)
  end
  dictionary[n] = word
end
for typed in io.lines() do
  local best, fewest = "", 1000
  for _, entry in ipairs(dictionary) do
    local edits = distance(typed, entry)
    if edits < fewest then fewest, best = edits, entry end
  end
  print(typed .. ": " .. best .. " " .. fewest)
end
