min x - z
st
need: x >= 80
link: x + 1000000000 z <= 1000000000
bounds
x <= 500
binary z
end
