"""A peer of bench/media: FOLDER SCAN... makes Vitrine's four sizes of each scan with libvips.

It decodes a scan once, and makes each size in memory from the one before it, as Vitrine does. The vips command
cannot do that, and Debian 12 has no binding for Python, so this calls the library itself.
"""
import os
import sys
from ctypes import CDLL, byref, c_void_p
from ctypes.util import find_library

vips = CDLL(find_library("vips"))
vips.vips_image_copy_memory.restype = c_void_p


def check(status):
    if status != 0:
        vips.vips_error_exit(None)


check(vips.vips_init(b"with-vips"))
vips.vips_cache_set_max(0)
for scan in sys.argv[2:]:
    source, shrink = scan.encode(), vips.vips_thumbnail
    for side in 3200, 1600, 800, 400:
        lazy = c_void_p()
        check(shrink(source, byref(lazy), side, None))
        made = c_void_p(vips.vips_image_copy_memory(lazy))
        check(vips.vips_jpegsave(made, f"{sys.argv[1]}/{os.path.basename(scan)}-{side}.jpg".encode(), b"Q", 82, b"strip", 1, None))
        vips.g_object_unref(lazy)
        if isinstance(source, c_void_p):
            vips.g_object_unref(source)
        source, shrink = made, vips.vips_thumbnail_image
    vips.g_object_unref(source)
