-- Finds the made-up dictionary word that is the fewest edits from each typed one.
local function distance(source, target)
  local cells = {}
  for i = 0, #source do
    local row = {}
    for j = 0, #target do row[j] = i + j end
    cells[i] = row
  end
  for i = 1, #source do
    for j = 1, #target do
      local change = cells[i - 1][j - 1]
      if source:byte(i) ~= target:byte(j) then change = change + 1 end
      cells[i][j] = math.min(change, 1 + math.min(cells[i - 1][j], cells[i][j - 1]))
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
