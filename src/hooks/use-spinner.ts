import {useEffect, useState} from 'react';
import {useTheme} from './use-theme.js';

const FRAME_MS = 100;
const UNICODE_FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const ASCII_FRAMES = '-\\|/';

/** The spinner's present frame, or undefined while it rests. */
export function useSpinner(isBusy: boolean): string | undefined {
  const {accessible, unicode} = useTheme().signs;
  const isSpinning = isBusy && !accessible;
  const [tick, setTick] = useState(0);
  useEffect(() => {
    if (!isSpinning) return undefined;
    const timer = setInterval(() => setTick(count => count + 1), FRAME_MS);
    return () => clearInterval(timer);
  }, [isSpinning]);
  const frames = unicode ? UNICODE_FRAMES : ASCII_FRAMES;
  return isSpinning ? frames.charAt(tick % frames.length) : undefined;
}
