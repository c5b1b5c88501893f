import { readFileSync } from 'node:fs';
import { decodeBlock } from 'uf2';

/** @typedef {import('rp2040js').RP2040} RP2040 */

// The firmware's layout of the flash.
const FLASH = 0x10000000;
const INTERPRETER = 0x10014000;
const DEPLOYMENT = 0x100fc000;

const RP2040_FAMILY = 0xe48bff56;
const BLOCK = 512;

/**
 * Flashes an image and deploys assemblies. The emulator has no boot ROM, so the processor starts in the interpreter.
 * @param {RP2040} chip
 * @param {string} firmware
 * @param {string[]} assemblies
 */
export function deploy(chip, firmware, assemblies) {
    const image = readFileSync(firmware);
    if (image.length % BLOCK !== 0 || image.toString('latin1', 0, 4) !== 'UF2\n' || image.readUInt32LE(28) !== RP2040_FAMILY) {
        throw new Error(`${firmware} is not a .uf2 image for the RP2040. Use the firmware PICO_RP2040.`);
    }

    chip.flash.fill(0xff);
    for (let at = 0; at < image.length; at += BLOCK) {
        const block = decodeBlock(new Uint8Array(image.subarray(at, at + BLOCK)));
        chip.flash.set(block.payload, block.flashAddress - FLASH);
    }

    let next = DEPLOYMENT - FLASH;
    for (const bytes of assemblies.map((file) => readFileSync(file))) {
        chip.flash.set(bytes, next);
        next += (bytes.length + 3) & ~3;
    }

    chip.core.VTOR = INTERPRETER;
    chip.core.SP = chip.readUint32(INTERPRETER);
    chip.core.PC = chip.readUint32(INTERPRETER + 4) & ~1;
}

/**
 * Adds the flash chip's own commands, which rp2040js lacks. The firmware formats its file system with them as it starts.
 * @param {RP2040} chip
 */
export function addFlashChip(chip) {
    const [STATUS, RECEIVED, DATA, CHIP_SELECT, HIGH, PROGRAM] = [0x28, 0x24, 0x60, 0x0c, 0x300, 0x02];
    const READY = 0x0e;
    const erased = new Map([
        [0x20, 4096],
        [0x52, 32768],
        [0xd8, 65536],
    ]);

    /** @type {number[]} */
    let command = [];
    let answers = 0;
    const [ssi, pins] = [chip.peripherals[0x18000], chip.peripherals[0x40018]];

    // Every answer is 0, which as a status means "not busy".
    ssi.readUint32 = (offset) => {
        if (offset === DATA) {
            answers = Math.max(answers - 1, 0);
        }

        if (offset === RECEIVED) {
            return answers;
        }

        return offset === STATUS ? READY : 0;
    };
    ssi.writeUint32 = (offset, value) => {
        if (offset === DATA) {
            command.push(value & 0xff);
            answers++;
        }
    };
    pins.readUint32 = () => 0;
    pins.writeUint32 = (offset, value) => {
        if (offset !== CHIP_SELECT) {
            return;
        }

        if ((value & HIGH) === HIGH && command.length >= 4) {
            const address = (command[1] << 16) | (command[2] << 8) | command[3];
            chip.flash.fill(0xff, address, address + (erased.get(command[0]) ?? 0));
            if (command[0] === PROGRAM) {
                command.slice(4).forEach((byte, i) => (chip.flash[address + i] &= byte));
            }
        }

        command = [];
        answers = 0;
    };
}
