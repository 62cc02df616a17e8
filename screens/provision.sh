#!/bin/sh
# This asks how to set up a server, and prints the plan. It changes nothing on the machine.
unused='address=$(sed "s/.*\"Address\":\"\([0-9.]*\)\".*/\1/")
  if grep -qwF "$address" /etc/hosts; then echo "$address is in /etc/hosts already." >&2; exit 1; fi'
answers=$(lsblk -dno NAME,SIZE,MODEL | awk '{print $1 "\t" $0}' |
  scrpaint run "$(dirname "$0")/provision.scr" --choices Disk=- --hook "unused=$unused" --format shell) || exit
eval "$answers"
printf '%s\n' "Server:  $Hostname at $Address, SSH on port $Port, firewall $Firewall" \
  "Storage: $FileSystem on /dev/$Disk, encrypted $Encrypted" \
  "Billing: $Budget a month from $FirstDay${LastDay:+ to $LastDay}" ${Notes:+"Notes:   $Notes"}
