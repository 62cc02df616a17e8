// What the character picker offers: mostly the pictures of code page 437.
const table = `
░ light shade|▒ medium shade|▓ dark shade|█ full block|▀ upper half block|▄ lower half block
▌ left half block|▐ right half block|■ square|· middle dot|• bullet|○ circle|● filled circle
◆ diamond|► pointer right|◄ pointer left|▲ pointer up|▼ pointer down|→ arrow right|← arrow left
↑ arrow up|↓ arrow down|↔ arrow across|↕ arrow up and down|↵ arrow enter|✓ check mark|✗ cross mark
★ star|☺ smiling face|♥ heart|♣ club|♠ spade|♪ note|☼ sun|⌂ house|§ section|¶ paragraph
© copyright|® registered|™ trade mark|° degree|± plus or minus|× times|÷ divided by|≤ at most
≥ at least|≈ about|≠ not equal|√ root|∞ infinity|² squared|½ half|¼ quarter|µ micro|π pi|Ω omega
€ euro|£ pound|¥ yen|¢ cent|« quote left|» quote right|… ellipsis|– dash|¿ question upside down
─ line across|│ line down|┌ line top left|┐ line top right|└ line bottom left|┘ line bottom right
├ line tee left|┤ line tee right|┬ line tee top|┴ line tee bottom|┼ line cross
═ double across|║ double down|╔ double top left|╗ double top right|╚ double bottom left
╝ double bottom right|╠ double tee left|╣ double tee right|╦ double tee top|╩ double tee bottom
╬ double cross|╭ rounded top left|╮ rounded top right|╰ rounded bottom left|╯ rounded bottom right`;

export const namedCharacters: readonly (readonly [char: string, name: string])[] = table
  .trim()
  .split(/[|\n]/)
  .map((entry) => [entry.charAt(0), entry.slice(2)]);
