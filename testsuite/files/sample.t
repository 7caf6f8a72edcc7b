The master-file sample writes the new master that its report describes.
== run d=$TOP/samples/update
s360 run "$d/update.asm" --dd OLDMAST="$d/master.txt" --dd NEWMAST=new < "$d/input.txt" > /dev/null &&
cat new
== stdout
1001HEX BOLT M8         00150
1003WING NUT M6         00040
1007SPRING WASHER       00000
1020SPLIT PIN           00500
1025GRUB SCREW          00012
