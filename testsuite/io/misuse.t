Options and files that the bare machine cannot use are refused, and nothing is overwritten.
== file keep
precious
== run sim360 --attach=00C=2501:keep --attach=1000=1403 --attach=00E=1403:out,binary --attach=180=2400 --storage=9K --press=stop@1 --load=keep
== status 125
== stderr has
--attach takes one of the device types 2540R 3505
a device address from 000 to FFF
,binary for cards
the name of an image file
--storage takes a multiple of 2K from 8K to 16M
interrupt@SECONDS, request@SECONDS or machine-check@SECONDS
FILE@HEXADDRESS
== run sim360 --attach=00E=1403
== status 125
== stderr has
either --ipl=CUU or --restart
== run sim360 --load=keep@0 --restart --dd SYSIN=keep
== status 125
== stderr has
--dd needs an operating system
== run sim360 --attach=00E=1403 --ipl=00C
== status 125
== stderr has
nothing is attached at 00C
== run sim360 --attach=00C=3505:keep --attach=00E=1403:./keep --ipl=00C
== status 125
== stderr has
keep is named twice, and could be written
== run sim360 --attach=00C=3505 --attach=009=3215 --ipl=00C
== status 125
== stderr has
only one device can read standard input
== run sim360 --load=keep@1FFF --storage=8K --restart
== status 125
== stderr has
keep: error: 9 bytes at 001FFF do not fit in storage
== run sim360 --attach=00C=3505:keep --ipl=00C
== status 125
== stderr has
keep: error:
== run sim360 --attach=180=3420:keep --ipl=180
== status 125
== stderr has
keep: error: block 1: the chunk at byte 0 has flags that no AWS tape has
== run sim360 --attach=00E=1403:keep --attach=190=2314:none.ckd --ipl=190
== status 125
== stderr has
cannot read none.ckd
add ,new=CYLINDERS
== run cat keep; ls -A
== stdout
precious
keep
== run for option in --amode=31 --rmode=any --carriage=keep; do sim360 --load=keep@0 --restart $option; done
== status 125
== stderr has
--amode needs an operating system
--rmode needs an operating system
--carriage needs an operating system
