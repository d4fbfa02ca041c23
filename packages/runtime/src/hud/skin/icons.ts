/** In the letters of the palette in skin.ts. */
export const icons = {
  pointer: `
    o....
    ao...
    aao..
    aaao.
    aaaao
    aaao.
    aao..
    ao...
    o....`,
  more: `
    ooooooo
    oaaaaao
    .oaaao.
    ..oao..
    ...o...`,
  coin: `
    ..ooo..
    .oyyyo.
    oywyyYo
    oywyyYo
    oyyyyYo
    .oYYYo.
    ..ooo..`,
  bag: `
    ....oooo....
    ...oN..No...
    ..oooooooo..
    .onnnnnnnno.
    onnnnnnnnnno
    onnnnyynnnno
    oNNNNyYNNNNo
    onNNNNNNNNno
    onnnnnnnnnno
    onnnnnnnnnNo
    .oNNNNNNNNo.
    ..oooooooo..`,
  scroll: `
    .ooooooooo..
    owwwwwwwwWo.
    oWWwwwwwwWo.
    .oowNNNNwwo.
    ..owwwwwwwo.
    ..owNNNNNwo.
    ..owwwwwwwo.
    ..owNNNwwwo.
    ..owwwwwrroo
    .oWWWWWWrrWo
    .oWWWWWWWWWo
    ..ooooooooo.`,
  menu: `
    ............
    .oooo..oooo.
    .otto..otto.
    .otto..otto.
    .otto..otto.
    .otto..otto.
    .otto..otto.
    .otto..otto.
    .otto..otto.
    .otto..otto.
    .oooo..oooo.
    ............`,
  close: `
    tt...tt
    ttt.ttt
    .ttttt.
    ..ttt..
    .ttttt.
    ttt.ttt
    tt...tt`,
  active: `
    .......
    .bbbbb.
    .b...b.
    .b...b.
    .b...b.
    .bbbbb.
    .......`,
  done: `
    .......
    ......g
    .....gg
    g...gg.
    gg.gg..
    .ggg...
    ..g....`,
  failed: `
    .......
    .r...r.
    ..r.r..
    ...r...
    ..r.r..
    .r...r.
    .......`,
  sun: `
    ...y...
    .y...y.
    ..yyy..
    y.ywy.y
    ..yyy..
    .y...y.
    ...y...`,
  moon: `
    ..www..
    .ww....
    www....
    www....
    wwww..w
    .wwwww.
    ..www..`,
  thing: `
    ............
    ...o.oo.o...
    ...onnnno...
    ....oyyo....
    ...onnnno...
    ..onnnnnno..
    .onwnnnnnNo.
    .onnnnnnnNo.
    .onnnnnnNNo.
    ..oNNNNNNo..
    ...oooooo...
    ............`,
  spell: `
    ............
    .....m......
    .....m....w.
    ....mwm.....
    ...mwwwm....
    .mmwwwwwmm..
    ...mwwwm....
    ....mwm.....
    .w...m......
    .....m...m..
    ............
    ............`,
  monster: `
    ................
    ................
    ................
    ..o..........o..
    .owo..oooo..owo.
    .owwoovvvvoowwo.
    ..ovvvvvvvvvvo..
    ..ovvvvvvvvvvo..
    .ovvwwvvvvwwvvo.
    .ovvwovvvvowvvo.
    ovvvvvvvvvvvvvVo
    ovvvvowoowovvvVo
    ovvvvvoooovvvVVo
    oVvvvvvvvvvvVVVo
    .oVVVVVVVVVVVVo.
    ..oooooooooooo..`,
  head: `
    ............
    ....llll....
    ..llllllll..
    .llllllllll.
    .llllllllll.
    .llllllllll.
    .ll..ll..ll.
    .ll..ll..ll.
    .lll....lll.
    .lll....lll.
    ..ll....ll..
    ............`,
  chest: `
    ............
    ..lll..lll..
    llllllllllll
    llllllllllll
    ll.llllll.ll
    ll.llllll.ll
    ...llllll...
    ...llllll...
    ...llllll...
    ..llllllll..
    ..llllllll..
    ............`,
  feet: `
    ............
    ...lllll....
    ...lllll....
    ....llll....
    ....llll....
    ....llll....
    ....llll....
    ....llllll..
    ...llllllll.
    ...llllllll.
    ...ll.lllll.
    ............`,
  mainHand: `
    ............
    .........ll.
    ........lll.
    .......lll..
    ......lll...
    ..l..lll....
    ..lllll.....
    ...lll......
    ...llll.....
    ..ll.ll.....
    .ll.........
    ............`,
  offHand: `
    ............
    .llllllllll.
    .llllllllll.
    .llll..llll.
    .lll....lll.
    .llll..llll.
    .llll..llll.
    ..llllllll..
    ..llllllll..
    ...llllll...
    .....ll.....
    ............`,
};
