// Runs assemblies on the nanoFramework firmware of a Raspberry Pi Pico: node emulate.js JOB.json
// It prints a line for each event, with its time in microseconds:
//   TIME say BUSY TEXT       debug output, and for how long the processor has worked so far
//   TIME i2c|spi HERTZ HEX   a write
//   TIME pins HERTZ HEX      a state of the pins of an LCD on GPIO
// A program changes the wiring by printing #unplugged, #plugged or #held, and starts the job's edges with #edges.
import { readFileSync } from 'node:fs';
import { ConsoleLogger, LogLevel, Simulator } from 'rp2040js';
import { CORE_HERTZ, connectI2c, connectLcd, connectSpi } from './buses.js';
import { tapDebugOutput } from './debug-output.js';
import { addFlashChip, deploy } from './flash.js';

/**
 * @typedef {object} Job
 * @property {string} firmware
 * @property {string[]} assemblies
 * @property {number} seconds When to give up, in the chip's time.
 * @property {Record<number, number[]>} devices
 * @property {number[]} eeprom
 * @property {number} dataCommand
 * @property {number[]} lcdPins
 * @property {{ microseconds: number, pin: number, high: boolean }[]} edges
 */

/** @type {Job} */
const job = JSON.parse(readFileSync(process.argv[2], 'utf8'));
/** @type {import('./buses.js').Wiring} */
const wiring = { devices: job.devices, eeprom: job.eeprom, dataCommand: job.dataCommand, state: 'plugged' };
const { rp2040: chip, clock } = new Simulator();
const NANOS_PER_CYCLE = 1e9 / CORE_HERTZ;
let busyCycles = 0;
let done = false;

/** @type {import('./buses.js').Listener} */
function tell(kind, start, hertz, bytes) {
    console.log(`${Math.round(start / 1000)} ${kind} ${hertz} ${Buffer.from(bytes).toString('hex')}`);
}

/** @param {string} line */
function hear(line) {
    console.log(`${Math.round(clock.micros)} say ${Math.round((busyCycles * NANOS_PER_CYCLE) / 1000)} ${line}`);
    done = line === 'Done.';
    const order = line.startsWith('#') ? line.slice(1) : '';
    if (order === 'plugged' || order === 'unplugged' || order === 'held') {
        wiring.state = order;
    } else if (order === 'edges') {
        for (const { microseconds, pin, high } of job.edges) {
            clock.createAlarm(() => chip.gpio[pin].setInputValue(high)).schedule(microseconds * 1000);
        }
    }
}

function run() {
    const { core } = chip;
    while (!done && clock.nanos < job.seconds * 1e9) {
        const before = core.PC;
        const cycles = core.executeInstruction();

        // The idle thread is a jump to itself, so nothing happens until the next alarm.
        if (core.PC === before && !core.interruptsUpdated && clock.nanosToNextAlarm > 0) {
            clock.tick(clock.nanosToNextAlarm);
        } else {
            busyCycles += cycles;
            clock.tick(cycles * NANOS_PER_CYCLE);
        }
    }
}

try {
    chip.logger = new ConsoleLogger(LogLevel.Error, false);
    deploy(chip, job.firmware, job.assemblies);
    addFlashChip(chip);
    chip.gpio.forEach((pin) => pin.setInputValue(true));
    chip.i2c.forEach((i2c) => connectI2c(chip, i2c, wiring, tell));
    chip.spi.forEach((spi) => connectSpi(chip, spi, wiring, tell));
    connectLcd(chip, job.lcdPins, tell);
    tapDebugOutput(chip, hear);
    run();
} catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
}
