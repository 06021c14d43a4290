local min = math.min

local function roads_between(count)
  local map, seed = {}, 7
  for start = 1, count do
    local row = {}
    for finish = 1, count do
      seed = seed * 48271 % 2147483647
      row[finish] = start == finish and 0 or seed % 9000 + 1
    end
    map[start] = row
  end
  return map
end

local function add_shortcuts(map, count, town)
  local onward = map[town]
  for start = 1, count do
    local row = map[start]
    local to_town = row[town]
    for finish = 1, count do row[finish] = min(row[finish], to_town + onward[finish]) end
  end
end

local function sort(items, count)
  for i = 2, count do
    local held, j = items[i], i
    while j > 1 and items[j - 1] > held do items[j], j = items[j - 1], j - 1 end
    items[j] = held
  end
end

local count = io.read("*n")
local map = roads_between(count)
for town = 1, count do add_shortcuts(map, count, town) end
for _, row in ipairs(map) do
  sort(row, count)
  io.write(string.format("%d\n", row[math.floor(count / 2) + 1]))
end
