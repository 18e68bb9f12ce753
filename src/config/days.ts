/** Days count from 1 January 1970, and months from January of year 0. */
import { DAY } from '../time.js';

export function dayOf(wall: number): number {
  return Math.floor(wall / DAY);
}

/** The remainder that is never negative. */
function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** Monday is 0. */
export function weekdayOf(day: number): number {
  return modulo(day + 3, 7);
}

export function weekdayOnOrAfter(day: number, weekday: number): number {
  return day + modulo(weekday - weekdayOf(day), 7);
}

export function weekdayOnOrBefore(day: number, weekday: number): number {
  return weekdayOnOrAfter(day - 6, weekday);
}

/** The calendar week of ISO 8601, which belongs to the year of its Thursday. */
export function weekOf(day: number): { year: number; week: number } {
  const thursday = day - weekdayOf(day) + 3;
  const year = yearOf(thursday);
  return { year, week: Math.floor((thursday - firstDayOf(year * 12)) / 7) + 1 };
}

export function yearOf(day: number): number {
  return new Date(day * DAY).getUTCFullYear();
}

export function monthOf(day: number): number {
  const date = new Date(day * DAY);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

export function dateOf(day: number): number {
  return new Date(day * DAY).getUTCDate();
}

export function firstDayOf(month: number): number {
  return Date.UTC(1970, month - 1970 * 12) / DAY;
}

/** That date of the month, or its last day if the month is too short. */
export function dayIn(month: number, date: number): number {
  return Math.min(firstDayOf(month) + date, firstDayOf(month + 1)) - 1;
}

export function isoDate(day: number): string {
  return new Date(day * DAY).toISOString().slice(0, 10);
}

/** `18:00`, for a time counted from midnight. */
export function clockText(time: number): string {
  return new Date(time).toISOString().slice(11, 19).replace(/:00$/, '');
}

/** Whether the time of an end does not tell its day. From midnight to midnight is one day. */
export const takesDays = (start: number, end: number) =>
  end - start > DAY || (end - start === DAY && start % DAY !== 0);
