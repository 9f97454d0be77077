#!/bin/sh
# Draws every picture in this folder anew.
set -eu
cd "$(dirname "$0")/../.."

plot() {
  name=$1
  shift
  bin/copula plot "$@" --seed 1 -o "docs/images/$name"
}

for model in independence 'clayton(2)' 'gumbel(2)' 'frank(5.74)' 'joe(2.86)' 'amh(0.9)' \
  'gumbel_barnett(0.8)' 'bb1(0.67, 1.5)' 'bb6(1.5, 1.56)' 'bb7(1.8, 1.3)' 'bb8(5, 0.75)' \
  'gaussian(0.71)' 't(0.71, 3)' 'fgm(1)' 'klein(one_minus_power(1), 0, 1)' 'galambos(1.28)' \
  'husler_reiss(1.8)' 't_ev(0.84, 2.5)' 'tawn(0.6, 0.95, 5)' 'plackett(11.4)'; do
  plot "${model%%(*}.svg" "$model" --kind density,scatter,tail --axes normal -n 600
done
for model in comonotone countermonotone; do
  plot "$model.svg" "$model" --kind cdf,scatter,tail -n 200
done
plot marshall_olkin.svg 'marshall_olkin(0.55, 0.85)' --kind cdf,scatter,tail -n 600

plot readme.png examples/eustocks.csv --returns log --model 'vine(?)' \
  --pair DAX,SMI --kind overlay,tail
plot kinds.svg 'clayton(2)' --kind density,cdf,surface,generator,kendall,tail
plot study.svg 'frank(3.45)' --null 'frank(?)' --test chi2 --grid 5x5 -n 2500
plot power.svg 'mix([{1-w}, {w}], frank(5), gumbel(2))' --vary w=0:1:0.2 \
  --null 'frank(?)' --test chi2 --grid 5x5 -n 1000 --replicates 500

bin/copula backtest examples/eustocks.csv --returns log --model 't(?matrix, ?)' --filter garch \
  --window 1000 --refit 20 --weights=-0.25 --seed 1 -o docs/images/backtest.svg
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
bin/copula sample examples/river.json -n 60 --seed 1 -o "$work/floods.csv"
bin/copula fit "$work/floods.csv" --model 'gumbel(?)' --margin 'lmoments(gev)' -o "$work/fitted.json"
bin/copula return-period "$work/fitted.json" --period 10,100 --kind or,and --data "$work/floods.csv" \
  --bootstrap 99 --seed 1 -o docs/images/periods.svg

bin/copula fit examples/eustocks.csv --returns log --model 'vine(?)' -o "$work/vine.json"
plot vine.svg "$work/vine.json" --kind trees
