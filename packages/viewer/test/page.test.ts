import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeDataset } from '@coslib/syslib/blocked';
import { describeWithShared, readShared, temporaryFolder } from '@coslib/testing';
import { describeWithChromium, openPage } from '@coslib/testing/browser';
import { expect, onTestFinished, test } from 'vitest';
import { sampleRecords } from '../../rescue/test/history-tape.ts';
import { crayRecord, foreignFile, fortranFile, modelHistory, temperatures } from './datasets.ts';

const PAGE = new URL('../dist/viewer.html', import.meta.url);

/** The page, offline. The test fails if it throws, breaks its policy or asks for anything. */
async function viewer(options = {}) {
  const page = await openPage(PAGE.href, { offline: true, ...options });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith('blob:') || problems.push(request.url()));
  onTestFinished(() => expect(problems).toEqual([]));
  return page;
}

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], fileName));
      return transfer;
    },
    [name, Buffer.from(bytes).toString('base64')],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await page.getByRole('heading', { name, exact: true }).waitFor();
}

const shows = (locator, text) =>
  expect.poll(() => locator.innerText(), { timeout: 30_000, interval: 20 }).toContain(text);
const records = (page) => page.getByRole('listbox', { name: 'Records' });
const title = (page) => page.locator('.detail > header');
const readout = (page) => page.locator('.readout').first();

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Where the drawn line is highest and lowest, as shares of the plot's width. */
function lineExtremes(page) {
  return page.locator('.uplot').evaluate((plot) => {
    const canvas = plot.querySelector('canvas');
    const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const columns = [];
    for (let i = 0; i < data.length; i += 4)
      if (data[i + 2] > data[i] + 120 && data[i + 3] > 128) columns.push((i / 4) % width);
    const { offsetLeft, offsetWidth } = plot.querySelector('.u-over');
    return [columns[0], columns.at(-1)].map((x) => (x - offsetLeft) / offsetWidth);
  });
}

function heatCells(page) {
  return page.locator('.heat-map canvas').evaluate((canvas) => {
    const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const colour = (i) =>
      [...data.subarray(4 * i, 4 * i + 3)].map((part) => part.toString(16).padStart(2, '0')).join('');
    return { width, colours: Array.from({ length: data.length / 4 }, (_, i) => colour(i)) };
  });
}

async function saved(page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save' }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

// The two ends of the viridis scale.
const [LOWEST, HIGHEST] = ['440154', 'fde725'];

describeWithChromium('the stand-alone page', () => {
  describeWithShared('with a sample', () => {
    test('plots the values of the record that is picked', async () => {
      const page = await viewer();
      await drop(page, 'ncaru_blocked.cos', readShared('samples/cos/ncaru_blocked.cos'));
      await shows(page.locator('.text'), 'Hello World');

      await records(page).getByRole('option', { name: 'Cray reals' }).click();
      await shows(page.locator('.charts'), '100 values, from -3.14 to 3.14');
      await page.getByRole('slider', { name: 'Line plot' }).press('End');
      await shows(readout(page), 'Value 100: -3.1400000000000006');
      await press(page, 'ArrowLeft');
      await shows(readout(page), 'Value 99: 3.1400000000000006');
      expect((await heatCells(page)).colours).toEqual([...Array(99).fill(HIGHEST), LOWEST]);
      expect((await lineExtremes(page))[1]).toBeCloseTo(1, 1);

      await records(page).getByRole('option', { name: '64-bit integers' }).click();
      await shows(page.locator('.charts'), '100 values, from -2 to 1.23457e9');
      await expect.poll(async () => Math.round(1 + 99 * (await lineExtremes(page))[0])).toBe(50);
      const { width } = await page.locator('.u-over').boundingBox();
      await page.locator('.u-over').hover({ position: { x: (49 / 99) * width, y: 20 } });
      await shows(readout(page), 'Value 50: 1234567890');

      await page.getByLabel('Type').selectOption('int32');
      await shows(page.locator('.charts'), '200 values');
    });
  });

  test('markup in records, names and layouts stays text', async () => {
    const markup = '<img src=x onerror=alert(1)><b id=made>&amp;</b></script>';
    const page = await viewer();
    await drop(page, markup, encodeDataset([[markup]]));
    await shows(page.locator('.text'), markup);
    await shows(records(page), markup);
    await press(page, '4');
    await shows(page.getByRole('listbox', { name: 'Words' }), '<img src');
    await press(page, '1');
    await page.getByLabel('Type').selectOption('layout');
    await page.getByRole('textbox', { name: 'Layout' }).fill(markup);
    await press(page, 'Enter');
    await shows(page.getByRole('alert'), '<');
    expect(await page.locator('img, #made').count()).toBe(0);
    expect(await page.title()).toBe(`${markup} · cos view`);
  });

  test('the keyboard alone reaches records, damage, values and export', async () => {
    const page = await viewer({ viewport: { width: 380, height: 740 } });
    await drop(page, 'history.cos', modelHistory().fill(0, 409_600, 413_696));
    await shows(page.locator('.legend'), '1 fault, 36.9 kB lost');
    await press(page, 'n');
    await shows(title(page), 'Found zeros instead of a block control word at byte 409600');
    await shows(page.getByRole('listbox', { name: 'Words' }), '4008');
    await expect.poll(() => isInView(records(page))).toBe(true);

    await press(page, 'g', '3', 'Enter');
    await shows(title(page), 'File 3, record 3');
    await press(page, 'Escape', 'ArrowDown');
    await shows(title(page), 'File 3, record 4');
    const grid = temperatures(10);
    await shows(page.locator('.charts'), `to ${Number(Math.max(...grid).toPrecision(6))}`);
    await page.getByRole('slider', { name: 'Heat map' }).press('Home');
    await shows(readout(page), 'Value 1:');
    await press(page, 'ArrowDown');
    await shows(readout(page), `Value 97: ${String(grid[96]).slice(0, 12)}`);
    await page.getByRole('slider', { name: 'Line plot' }).press('+');
    await page.getByRole('button', { name: 'Show all' }).waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);

    await press(page, 'e');
    await page.getByLabel('Format').selectOption('npy');
    const { name, bytes } = await saved(page);
    expect([name, bytes.includes("'shape': (4608,)")]).toEqual(['history.cos.f3.r4.npy', true]);
    const data = bytes.subarray(-8 * grid.length);
    expect(Math.max(...grid.map((value, i) => Math.abs(data.readDoubleLE(8 * i) / value - 1)))).toBeLessThan(2 ** -47);
    await page.getByLabel('Format').selectOption('parquet');
    expect(String((await saved(page)).bytes.subarray(-4))).toBe('PAR1');
  });

  test("a tape's labels, a flipped map, and the export of a shaped field", async () => {
    const page = await viewer();
    const labels = { standard: 'ibm', volume: 'WX0042', dataset: 'WINDS.JAN' };
    await drop(page, 'winds.aws', foreignFile([[Uint8Array.of(2, 3, 1, 2, 3, 4, 5, 6)]], { medium: 'aws', labels }));
    await page.getByRole('button', { name: 'Labels…' }).click();
    await shows(page.getByRole('row', { name: 'Dataset' }), 'WINDS.JAN');
    await press(page, 'Escape');
    await page.getByRole('tab', { name: 'Plot' }).click();
    await page.getByLabel('Type').selectOption('layout');
    await page.getByRole('textbox', { name: 'Layout' }).fill('ny: int8; nx: int8; u: int8[ny][nx] units m/s');
    await press(page, 'Enter');
    await shows(page.locator('.charts'), '6 values, from 1 to 6');
    const map = page.getByRole('slider', { name: 'Heat map' });
    await map.hover({ position: { x: 5, y: 5 } });
    await shows(readout(page), 'Value 1: 1');
    const upright = await map.screenshot();
    await page.getByLabel('Flip').check();
    await map.hover({ position: { x: 5, y: 5 } });
    await shows(readout(page), 'Value 4: 4');
    expect((await map.screenshot()).equals(upright)).toBe(false);
    await map.press('ArrowDown');
    await shows(readout(page), 'Value 1: 1');

    await press(page, 'e');
    await page.getByLabel('Format').selectOption('netcdf');
    const { name, bytes } = await saved(page);
    expect([name, bytes.toString('latin1', 0, 4), bytes.includes('m/s')]).toEqual([
      'winds.aws.f1.r1.nc',
      'CDF\x02',
      true,
    ]);
    await page.getByLabel('Format').selectOption('raw');
    await page.getByLabel('Byte order').selectOption('big');
    await page.getByLabel('4-byte integers').check();
    expect((await saved(page)).bytes.toString('hex')).toBe([2, 3, 1, 2, 3, 4, 5, 6].map((n) => `0000000${n}`).join(''));
  });

  test('a CCM history tape is exported whole from its first record', async () => {
    const page = await viewer();
    await drop(page, 'h0001', encodeDataset([sampleRecords(0)]));
    await shows(title(page), 'CCM history tape');
    await press(page, 'e');
    const { name, bytes } = await saved(page);
    expect([name, bytes.includes('degrees_north'), bytes.includes('KVH')]).toEqual(['h0001.f1.nc', true, true]);
  });

  test('a list of 150,000 records holds few rows, and reaches every one', async () => {
    const path = join(temporaryFolder(), 'lines.dat');
    writeFileSync(path, fortranFile(Array.from({ length: 150_000 }, (_, i) => Buffer.from(`line ${i + 1}.`))));
    const page = await viewer();
    await page.setInputFiles('input[type=file]', path);
    await shows(page.locator('.legend'), 'No damage found');
    await records(page).press('End');
    await shows(title(page), 'End of file 1');
    await press(page, 'ArrowUp');
    await shows(page.locator('[aria-current=true]'), 'line 150000.');
    expect(await isInView(records(page))).toBe(true);
    await page.getByLabel('Record', { exact: true }).fill('123457');
    await press(page, 'Enter');
    await shows(records(page).getByRole('option', { selected: true }), 'line 123457.');
    expect(await isInView(records(page))).toBe(true);
    await records(page).evaluate((list) => list.scrollTo(0, (list.scrollHeight - list.clientHeight) / 2));
    await shows(records(page), 'line 75000.');
    expect(await records(page).getByRole('option').count()).toBeLessThan(100);
  });

  test('odd files and extreme values get an explanation or a plot', async () => {
    const page = await viewer();
    await drop(page, 'empty', []);
    await shows(page.locator('.app'), 'This file is empty');

    await drop(page, 'cards', Buffer.from('A'.repeat(80) + 'B'.repeat(80)));
    await shows(page.locator('.top'), 'Flat file');
    await press(page, 'c');
    await page.getByLabel('Records inside').selectOption('FB');
    await page.getByRole('button', { name: 'Read again' }).click();
    await shows(page.getByRole('alert'), 'needs the record size');
    await page.getByRole('button', { name: 'Container…' }).click();
    await page.getByLabel('Fixed record bytes').fill('80');
    await press(page, 'Enter');
    await shows(page.locator('.top'), '2 records');

    const extremes = [
      [1.7e308, -1.7e308, 0],
      [5e-324, 1e-323],
      [1e15, 1e15 + 0.125],
      [7],
      [0, 0],
      [1, Number.NaN, 1 / 0, 2],
    ];
    const asDoubles = (values) => new Uint8Array(Float64Array.from(values).buffer);
    await drop(
      page,
      'extremes',
      encodeDataset([[crayRecord([1, 2]), ...[...extremes, [Number.NaN], []].map(asDoubles)]]),
    );
    await page.getByLabel('Type').selectOption('float64le');
    for (const [i, values] of extremes.entries()) {
      await records(page).press('ArrowDown');
      await shows(title(page), `record ${i + 2}`);
      await shows(page.locator('.numbers[aria-busy=false]'), `${values.length} value`);
      await expect.poll(async () => (await lineExtremes(page)).every(Number.isFinite)).toBe(true);
    }
    await press(page, 'j');
    await shows(page.locator('.panel'), 'Nothing to plot');
    await press(page, 'j');
    await shows(page.locator('.panel'), 'This record is empty');
  });
});

function isInView(list) {
  return list.evaluate((box) => {
    const [row, frame] = [box.querySelector('[aria-selected=true]'), box].map((part) => part?.getBoundingClientRect());
    return row?.top >= frame.top - 1 && row?.bottom <= frame.bottom + 1;
  });
}

test('the page carries the licences of what is bundled in it', () => {
  const page = readFileSync(PAGE, 'utf8');
  const names = ['uplot', 'preact', 'comlink', 'd3-scale-chromatic', 'pako', 'hyparquet-writer'];
  expect(names.filter((name) => !new RegExp(`^${name} [\\d.]+: `, 'm').test(page))).toEqual([]);
});
