local floor = math.floor

local function ranks_above(one, other)
  if one[2] ~= other[2] then return one[2] > other[2] end
  if one[3] ~= other[3] then return one[3] > other[3] end
  return one[1] < other[1]
end

local function sorted(teams)
  local count = #teams
  if count < 2 then return teams end
  local half = floor(count / 2)
  local front, back, merged = {}, {}, {}
  for k = 1, half do front[k] = teams[k] end
  for k = half + 1, count do back[k - half] = teams[k] end
  front, back = sorted(front), sorted(back)
  local i, j = 1, 1
  for k = 1, count do
    if j > count - half or (i <= half and ranks_above(front[i], back[j])) then
      merged[k], i = front[i], i + 1
    else
      merged[k], j = back[j], j + 1
    end
  end
  return merged
end

local size, rounds = io.read("*n", "*n")
local teams = {}
for name = 1, size do teams[name] = {name, 0, 0} end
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
  teams = sorted(teams)
  io.write(string.format("[%d, %d, %d]\n", teams[1][1], teams[1][2], teams[1][3]))
end
