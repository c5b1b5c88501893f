/** @typedef {import('rp2040js').RP2040} RP2040 */
/** @typedef {(kind: 'i2c' | 'spi' | 'pins', start: number, hertz: number, bytes: number[]) => void} Listener */

/**
 * @typedef {object} Wiring
 * @property {Record<number, number[]>} devices What each I2C address that answers gives when it is read.
 * @property {number[]} eeprom The memory of the device at 0x50, whose writes begin with two bytes of address.
 * @property {number} dataCommand The GPIO of an SPI display's D/C pin.
 * @property {'plugged' | 'unplugged' | 'held'} state Held is a clock line that something keeps low.
 */

export const CORE_HERTZ = 125e6;
const EEPROM = 0x50;

/**
 * Mends what rp2040js gets wrong: the interrupt mask cannot be written, TX_EMPTY is an edge where the chip has a level,
 * and disabling the controller does not end a transfer that hangs.
 * @param {RP2040['i2c'][number]} i2c
 * @param {() => boolean} hangs
 */
function mendController(i2c, hangs) {
    const [TX_EMPTY, MASK, ENABLE] = [0x10, 0x30, 0x6c];
    const write = i2c.writeUint32.bind(i2c);
    const advance = i2c['nextCommand'].bind(i2c);
    const empty = () => (i2c.enable & 1 && i2c['txFIFO'].itemCount <= i2c.txThreshold ? TX_EMPTY : 0);
    Object.defineProperty(i2c, 'intStatus', { get: () => ((i2c.intRaw & ~TX_EMPTY) | empty()) & i2c.intEnable });
    i2c.writeUint32 = (offset, value) => {
        if (offset === ENABLE && !(value & 1) && hangs()) {
            i2c['txFIFO'].reset();
            i2c.completeStop();
        }

        if (offset === MASK) {
            i2c.intEnable = value;
        } else {
            write(offset, value);
        }

        i2c.checkInterrupts();
    };
    i2c['nextCommand'] = () => {
        advance();
        i2c.checkInterrupts();
    };
}

/**
 * Answers on an I2C bus at the wire's pace, and tells of each write, its address first.
 * @param {RP2040} chip
 * @param {RP2040['i2c'][number]} i2c
 * @param {Wiring} wiring
 * @param {Listener} listener
 */
export function connectI2c(chip, i2c, wiring, listener) {
    /** @type {number[]} */
    let written = [];
    /** @type {number[]} */
    let reply = [];
    let [start, hanging, next] = [0, false, () => {}];
    const alarm = chip.clock.createAlarm(() => next());
    const hertz = () => CORE_HERTZ / (i2c.fsClockHighPeriod + i2c.fsClockLowPeriod);

    /** @type {(clocks: number, then: () => void) => void} */
    const after = (clocks, then) => {
        next = then;
        alarm.schedule((clocks * 1e9) / hertz());
    };
    const finish = () => {
        const [address, high, low, ...data] = written;
        if (address === EEPROM) {
            const pointer = (high << 8) | low;
            wiring.eeprom.splice(pointer, data.length, ...data);
            wiring.devices[EEPROM] = wiring.eeprom.slice(pointer);
        }

        if (written.length > 0) {
            listener('i2c', start, Math.round(hertz() / 1e4) * 1e4, written);
        }

        written = [];
    };

    mendController(i2c, () => hanging);
    i2c.onStart = () => {
        finish();
        hanging = wiring.state === 'held';
        if (!hanging) {
            after(1, () => i2c.completeStart());
        }
    };
    i2c.onConnect = (address, reading) => {
        const answers = wiring.state === 'plugged' && address in wiring.devices;
        start = chip.clock.nanos;
        written = answers && !reading ? [address] : [];
        reply = [...(wiring.devices[address] ?? [])];
        after(9, () => i2c.completeConnect(answers));
    };
    i2c.onWriteByte = (byte) => {
        written.push(byte);
        after(9, () => i2c.completeWrite(true));
    };
    i2c.onReadByte = () => after(9, () => i2c.completeRead(reply.shift() ?? 0xff));
    i2c.onStop = () => {
        finish();
        after(1, () => i2c.completeStop());
    };
}

/**
 * Tells of each byte on an SPI bus, after the control byte that the D/C pin's level would be on I2C.
 * @param {RP2040} chip
 * @param {RP2040['spi'][number]} spi
 * @param {Wiring} wiring
 * @param {Listener} listener
 */
export function connectSpi(chip, spi, wiring, listener) {
    const alarm = chip.clock.createAlarm(() => spi.completeTransmit(0));
    spi.onTransmit = (byte) => {
        const pin = chip.gpio[wiring.dataCommand];
        if (wiring.state === 'plugged') {
            listener('spi', chip.clock.nanos, Math.round(spi.clockFrequency), [pin.outputValue ? 0x40 : 0, byte]);
        }

        alarm.schedule(8e9 / spi.clockFrequency);
    };
}

/**
 * Tells of each state of the pins of an LCD on GPIO, with a bit for each as in a trace.
 * @param {RP2040} chip
 * @param {number[]} pins The GPIO of each bit, or -1.
 * @param {Listener} listener
 */
export function connectLcd(chip, pins, listener) {
    // The backlight is the one pin with a pull-up.
    const BACKLIGHT = 3;
    const level = (/** @type {number} */ bit) =>
        chip.gpio[pins[bit]]?.outputEnable ? chip.gpio[pins[bit]].outputValue : bit === BACKLIGHT;
    const tell = () =>
        listener('pins', chip.clock.nanos, 9e6, [pins.reduce((state, _, bit) => (level(bit) ? state | (1 << bit) : state), 0)]);
    pins.forEach((pin) => chip.gpio[pin]?.addListener(tell));
}
