min 1e-9 coal + 2e-9 gas
st
load: coal + gas >= 2e9
mix: coal - gas <= 1e9
end
