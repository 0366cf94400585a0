import { useFolder } from './emend';

const folder = useFolder();

test('each line is typed into a paragraph of its own', () => {
  const { status, stdout } = folder.emend('type --format html', 'teh H2O & <salt> \r\n\nit ran. i left.\nso teh');
  expect(stdout).toBe('The H<sub>2</sub>O &amp; &lt;salt&gt; \n\nIt ran. I left.\nSo teh\n');
  expect(status).toBe(0);
});

test('lists of shorthand act, and Unicode is the default', () => {
  folder.write({ 'short.txt': 'wtr=H2O\nsouth america=South America\n' });
  expect(folder.emend('type --rules short.txt', 'wtr in south america \n').stdout).toBe('H₂O in South America \n');
});

test('switches and the language can be set', () => {
  expect(folder.emend('type --enable space-after-punctuation --disable day-names', 'so,on monday \n').stdout).toBe(
    'So, on monday \n',
  );
  expect(folder.emend('type --language tr', 'iyi \n').stdout).toBe('İyi \n');
  expect(folder.emend('type --enable magic')).toMatchObject({ status: 2, stderr: expect.stringContaining('lone-i') });
});
