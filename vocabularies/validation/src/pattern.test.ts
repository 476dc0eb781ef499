import { ALL, describeIn } from '../../../test-suite/tests/keywords.js';

describeIn(ALL, 'pattern', {
  verdicts: [
    [{ pattern: 'oa' }, ['oak', 'boat', 5, ['elm'], null], ['elm', 'OAK', '']],
    [{ pattern: '^oak$' }, ['oak'], ['oak\n', 'elm\noak']],
    [{ pattern: '' }, ['', 'elm'], []],
    [{ pattern: '^.$' }, ['🌳'], ['\n', '🌳🌳']],
    [{ pattern: '^\\d\\w$' }, ['1_'], ['٣a', '1é']],
    [{ pattern: '^(?!tmp)(.)\\1' }, ['eel'], ['elm', 'tmp']],
    [{ pattern: '/oak/i' }, ['/oak/i'], ['oak']],
  ],
  errors: [
    [
      { pattern: '^[A-Z]' },
      'elm',
      { by: '/pattern', says: /\^\[A-Z\].*"elm"/, params: { pattern: '^[A-Z]' } },
    ],
  ],
  refused: ['(', '[z-a]', '*', 'a{2,1}', 5, null, ['a']].map((pattern) => [{ pattern }, '#/pattern']),
});
