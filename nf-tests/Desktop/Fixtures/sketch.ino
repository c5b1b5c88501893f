#include <Adafruit_SSD1306.h>
#define SCREEN_WIDTH 128
#define SCREEN_HEIGHT 64
struct Step { int x, y; };
const Step steps[] = { { 0, 0 }, { 8, 0 } };

// 'hook', 8x3px
const unsigned char hook[] PROGMEM = { 0xC0, B01000000, 113, };
byte bell[8] = { 0b00100, 0b01110, 0b01110, 0b01110, 0b11111, 0b00000, 0b00100, 0b00000 };

void setup() {
  Serial.println("{ \"ready\": true }"); /* } */
  display.drawBitmap(0, 0, hook, 8, 3, WHITE);
  lcd.createChar(0, bell);
}
