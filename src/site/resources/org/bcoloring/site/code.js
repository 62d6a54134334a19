
/* Colors the code with highlight.js. It would drop the links, so its classes are copied onto the text that is there. */
{
  const jml = {
    keyword: 'requires ensures invariant assert loop_invariant set model pure public private static return import '
      + 'assignable also ghost int long boolean \\forall \\exists \\result \\old \\sum \\num_of \\max \\min \\nothing',
    $pattern: /\\?\w+/,
  };
  hljs.getLanguage('java').contains.unshift(
    {scope: 'jml', begin: /\/\/(\+ESC)?@/, end: /$/, keywords: jml},
    {scope: 'jml', begin: /\/\*@/, end: /\*\//, keywords: jml});

  const textsOf = element => {
    const texts = [];
    for (const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT); walker.nextNode();) {
      texts.push(walker.currentNode);
    }
    return texts;
  };

  const color = code => {
    const colored = document.createElement('div');
    colored.innerHTML = hljs.highlight(code.textContent, {language: code.className.replace('language-', '')}).value;
    const texts = textsOf(code).reverse();
    for (const token of textsOf(colored)) {
      for (let left = token.length; left > 0;) {
        const text = texts.pop();
        if (text.length > left) {
          texts.push(text.splitText(left));
        }
        left -= text.length;
        if (token.parentNode !== colored) {
          const span = document.createElement('span');
          span.className = token.parentNode.closest('.hljs-comment')?.className ?? token.parentNode.className;
          text.replaceWith(span);
          span.append(text);
        }
      }
    }
  };

  document.querySelectorAll('code.language-java, code.language-coq, code.language-json').forEach(color);
}
