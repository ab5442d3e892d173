// Loaded with the lesson. A test checks each figure against its river.
export const lesson = {
  previous: 'Previous page',
  next: 'Next page',
  close: 'Leave the lesson',
  pages: {
    rule: {
      title: 'The rule',
      text: 'Each point orders some litres of one beer, and neighbours must get different beers. Give every point a beer, and make the total as small as you can.',
    },
    twoBeers: {
      title: 'Two beers in turn',
      text: 'Two beers are enough for any river, so why not alternate the two cheapest? Here that costs 12. A third beer at point 5 lets all six outer points have the cheapest, for 11.',
    },
    largestFirst: {
      title: 'Largest order first',
      text: 'Or give the largest order the cheapest beer, and go on from there. Step forward: the first choice takes that beer from two neighbours who order more together. The shortcut ends at 19, and 17 is possible.',
    },
    bestTwo: {
      title: 'Best and second best',
      text: 'The solver starts at the sources, and finds each branch’s cost with its best and its second-best beer. Two are enough, since the point downstream can take only one away. Step forward to the mouth.',
    },
    wayBack: {
      title: 'The way back from the mouth',
      text: 'The mouth’s best cost, 26, is the least total, so the mouth takes its best beer. Every other point takes its best too, or its second best if the point downstream has that one. Step forward to the sources.',
    },
    manyBeers: {
      title: 'How many beers can be needed?',
      text: 'A point takes the fourth cheapest beer only if its neighbours hold the other three, each for a reason of the same kind. So the smallest such river doubles with every beer: four beers need 8 points, as here. N points can need 1 + log₂ N beers, and never more.',
    },
  },
};
