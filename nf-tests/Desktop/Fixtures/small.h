#pragma once
const uint8_t SmallBitmaps[] PROGMEM = {0xF3, 0x48, 0xD8};

const GFXglyph SmallGlyphs[] PROGMEM = {
    {0, 3, 5, 4, 0, -5},  // 0x46 'F' {
    {2, 2, 3, 4, 1, -2}}; // 0x47 'G' }

const GFXfont Small PROGMEM = {(uint8_t *)SmallBitmaps, (GFXglyph *)SmallGlyphs, 0x46, 0x47, 6};
