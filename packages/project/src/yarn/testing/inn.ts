/** A script with most of the language in it. */
export const INN = `#chapter_one
title: Start
mood: warm
---
/// How many nights were paid for
<<declare $nights = 0>>
<<declare $regular = $nights >= 2>>
<<enum Room>>
  <<case Attic = "attic">>
  <<case Suite = "suite">>
<<endenum>>
// She is polishing a cup.
Ada: A bed, [b]traveller[/b]? #line:bed #smile
-> Yes <<if not $regular>>
    <<set $nights += 1>>
    <<set $room to .Suite>>
    <<lights dim {$nights * 10}>>
    <<detour Sleep>>
-> No <<once>>
    <<stop>>
<<if $room == Room.Suite and visited("Sleep")>>
    => Ada: {$nights} [plural value={$nights} one="night" other="nights"/] in the {$room}.
    => Ada: Sleep well?
<<else>>
    <<jump {"St" + "art"}>>
<<endif>>
===
title: Sleep
when: always
---
Zzz.
===
`;
