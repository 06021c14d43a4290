local floor = math.floor

local function ranks_above(one, other)
  if one[2] ~= other[2] then return one[2] > other[2] end
  if one[3] ~= other[3] then return one[3] > other[3] end
  return one[1] < other[1]
end

local front = {}

local function sort(teams, first, last)
  if first >= last then return end
  local middle = floor((first + last - 1) / 2)
  sort(teams, first, middle)
  sort(teams, middle + 1, last)
  for k = first, middle do front[k] = teams[k] end
  local i, j, k = first, middle + 1, first
  while i <= middle do
    if j > last or ranks_above(front[i], teams[j]) then
      teams[k], i = front[i], i + 1
    else
      teams[k], j = teams[j], j + 1
    end
    k = k + 1
  end
end

local size, rounds = io.read("*n", "*n")
local teams = {}
for name = 1, size do teams[name], front[name] = {name, 0, 0}, false end
local seed = 2024LL
for _ = 1, rounds do
  for game = 1, floor(size / 2) do
    local home, away = teams[2 * game - 1], teams[2 * game]
    seed = (seed * 1103515245 + 12345) % 2147483648
    local margin = tonumber(seed / 65536 % 7) - 3
    home[3], away[3] = home[3] + margin, away[3] - margin
    if margin > 0 then home[2] = home[2] + 3 end
    if margin < 0 then away[2] = away[2] + 3 end
  end
  sort(teams, 1, size)
  io.write(string.format("[%d, %d, %d]\n", teams[1][1], teams[1][2], teams[1][3]))
end
