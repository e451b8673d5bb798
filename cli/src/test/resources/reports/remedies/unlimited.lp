min z
st
need: x >= 80
link: x - 1000000000 z <= 0
binary z
end
