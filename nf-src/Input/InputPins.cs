using System;
using System.Collections;

namespace nanoDisplays.Widgets
{
    // The pins that one Keys has open.
    internal sealed class InputPins
    {
        private readonly ArrayList _pins = new ArrayList();

        // They are all released together, so one tells.
        private InputPin _first;

        internal bool AreReleased => _first != null && _first.IsReleased;

        internal InputPin Open(int number, bool restsHigh)
        {
            if (AreReleased)
            {
                Retake();
            }

            var pin = new InputPin(number, restsHigh);
            Add(pin);
            return pin;
        }

        internal void Close(InputPin pin)
        {
            _pins.Remove(pin);
            _first = _pins.Count > 0 ? (InputPin)_pins[0] : null;
            pin.Close();
        }

        internal void CloseAll()
        {
            while (_first != null)
            {
                Close(_first);
            }
        }

        // Takes back all that it can, and then throws for the first that it could not.
        internal void Retake()
        {
            object[] pins = _pins.ToArray();
            CloseAll();
            Exception refusal = null;
            foreach (InputPin pin in pins)
            {
                try
                {
                    Add(pin);
                }
                catch (InvalidOperationException exception)
                {
                    refusal ??= exception;
                }
            }

            if (refusal != null)
            {
                throw refusal;
            }
        }

        private void Add(InputPin pin)
        {
            KeyPinRules.Check(pin.Number, _pins);
            pin.Open();
            _pins.Add(pin);
            _first ??= pin;
        }
    }
}
