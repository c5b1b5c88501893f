/** @typedef {import('rp2040js').RP2040} RP2040 */

// What the interpreter prints before it loads a program.
const FIRST_LINE = 'Starting...\r\n';

/**
 * Hears the debug output. The image has no symbols, so the routine that all output goes through is known by its first
 * call: the one with that line and its length. Calls to it then return at once, and printing costs next to no time.
 * @param {RP2040} chip
 * @param {(line: string) => void} hear
 */
export function tapDebugOutput(chip, hear) {
    const { core } = chip;
    let routine = 0;
    let pending = '';

    const argument = () => {
        /** @type {number[]} */
        const bytes = [];
        const [text, length] = core.registers;
        while (bytes.length < length && chip.readUint8(text + bytes.length) !== 0) {
            bytes.push(chip.readUint8(text + bytes.length));
        }

        return Buffer.from(bytes).toString('latin1');
    };

    core.blTaken = () => {
        if (routine === 0 && core.registers[1] === FIRST_LINE.length && core.registers[0] >>> 28 === 2 && argument() === FIRST_LINE) {
            routine = core.PC;
        }

        if (core.PC === routine) {
            const lines = (pending + argument()).split('\n');
            pending = lines.pop() ?? '';
            lines.forEach((line) => hear(Buffer.from(line.replaceAll('\r', ''), 'latin1').toString()));
            core.PC = core.LR & ~1;
        }
    };
}
