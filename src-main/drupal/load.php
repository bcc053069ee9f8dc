<?php

// Written by Regraft. Loads the CSV files beside it into Drupal, and may be run again at any time:
//   drush php:script /full/path/load.php [-- delete]
// With "delete", removed nodes are deleted instead of unpublished.

namespace Regraft;

use Drupal\Component\Utility\UrlHelper;
use Drupal\Core\Cache\Cache;
use Drupal\Core\Entity\ContentEntityInterface;
use Drupal\node\Entity\Node;
use Drupal\path_alias\Entity\PathAlias;
use Drupal\redirect\Entity\Redirect;
use Symfony\Component\HttpFoundation\Request;

final class Loader {

  private array $counts = [];
  private array $leaving = [];
  private array $languages;

  public function __construct() {
    $this->languages = array_keys(\Drupal::languageManager()->getLanguages());
  }

  /** Calls a method with the cells of each row. It returns what it did, or throws why it could not. */
  public function load(string $file, string $method, ...$options): self {
    $in = is_readable($file) ? fopen($file, 'r') : throw new \RuntimeException("Cannot read $file.");
    $name = basename($file);
    $header = fgetcsv($in, NULL, ',', '"', '');
    for ($line = 2; $cells = fgetcsv($in, NULL, ',', '"', ''); $line++) {
      try {
        $outcome = $this->$method(...array_slice(array_pad($cells, count($header), ''), 0, count($header)), ...$options);
      }
      catch (\Exception $error) {
        $outcome = 'skipped';
        echo "$name, line $line: $cells[0] was skipped. {$error->getMessage()}\n";
      }
      if ($outcome !== '') {
        $this->counts[$name][$outcome] = ($this->counts[$name][$outcome] ?? 0) + 1;
      }
      if ($line % 500 === 0) {
        \Drupal::service('entity.memory_cache')->deleteAll();
      }
    }
    return $this;
  }

  public function finish(): void {
    foreach ($this->counts as $name => $counts) {
      echo "$name: ", implode(', ', array_map(fn($outcome, $count) => "$count $outcome", array_keys($counts), $counts)), "\n";
    }
    $all = array_merge([], ...array_values($this->counts));
    if (array_diff(array_keys($all), ['unchanged', 'skipped'])) {
      // Cached pages and menus have the old URLs in them.
      Cache::invalidateTags(['rendered', 'http_response']);
    }
    if (isset($all['skipped'])) {
      throw new \RuntimeException('Some rows were skipped. All others were loaded.');
    }
  }

  /** An unpublished node answers 403 at its alias, and hides a redirect from there, so the alias goes too. */
  private function remove(string $path, string $code, string $title, bool $deletes): string {
    $node = $this->nodeAt($path, $code);
    if (!$node) {
      return 'unchanged';
    }
    $language = $node->language()->getId();
    $front = \Drupal::service('path_alias.manager')->getPathByAlias(\Drupal::config('system.site')->get('page.front'));
    if ($path === $front && $node->isPublished()) {
      throw new \RuntimeException('It is the front page. Choose another in the site\'s settings, and run this again.');
    }
    // Deleting a term would delete those below it, and take it from every node.
    if ($deletes && $node instanceof Node) {
      $this->leaving[$path][] = $language;
      $original = $node->getUntranslated();
      if (!array_diff(array_keys($node->getTranslationLanguages()), $this->leaving[$path])) {
        $original->delete();
        return 'deleted';
      }
      // The original language cannot go while a translation stays.
      if (!$node->isDefaultTranslation()) {
        $original->removeTranslation($language);
        $original->save();
        return 'deleted';
      }
    }
    if (!$node->isPublished() && !$this->aliases(['path' => $path], $language)) {
      return 'unchanged';
    }
    $this->keepFromPathauto($node);
    $node->setUnpublished()->save();
    if ($node->isPublished()) {
      throw new \RuntimeException('Its workflow keeps it published. Archive it, and run this again.');
    }
    array_map(fn($alias) => $alias->delete(), $this->aliases(['path' => $path], $language));
    return 'unpublished';
  }

  private function alias(string $path, string $alias, string $code): string {
    $node = $this->nodeAt($path, $code) ?? throw new \RuntimeException("There is no such node or term in the language $code.");
    $language = $node->language()->getId();
    if (!$node->isPublished()) {
      echo "$path is unpublished, so $alias answers 403 until someone publishes it.\n";
    }
    $current = $this->aliases(['path' => $path], $language)[0] ?? NULL;
    if ($current?->getAlias() === $alias) {
      return 'unchanged';
    }
    $this->keepFromPathauto($node);
    $isOwn = $current?->language()->getId() === $language;
    ($isOwn ? $current : PathAlias::create(['path' => $path, 'langcode' => $language]))->setAlias($alias)->save();
    return 'changed';
  }

  /** For after all aliases have changed, since two nodes may swap theirs. */
  private function checkAlias(string $path, string $alias, string $code): string {
    $node = $this->nodeAt($path, $code);
    $owner = $node ? \Drupal::service('path_alias.repository')->lookupByAlias($alias, $node->language()->getId()) : NULL;
    return !$owner || $owner['path'] === $path ? '' : throw new \RuntimeException("$alias is an alias of {$owner['path']} too.");
  }

  private function redirect(string $source, string $destination, string $code, string $status): string {
    [$path, $text] = explode('?', "/" . ltrim($source, '/'), 2) + ['', ''];
    parse_str($text, $query);
    $language = $this->language($code);
    $uri = $this->uriOf($destination, $language);
    if ($path === '/' || $path === '/index.php') {
      $path = \Drupal::service('path_processor_front')->processInbound('/', Request::create('/'));
    }
    // Drupal reads a bare plus sign in a request as a space.
    $outcomes = [];
    foreach (array_unique([rawurldecode($path), urldecode(str_ireplace('%2B', '+', $path))]) as $spelling) {
      $this->uncover($spelling, $language);
      $outcomes[] = $this->save($spelling, $query, $language, $uri, (int) $status);
    }
    return current(array_diff($outcomes, ['unchanged'])) ?: 'unchanged';
  }

  /** No redirect applies at an alias. One that its page no longer uses can go. */
  private function uncover(string $path, string $language): void {
    foreach ($this->aliases(['alias' => $path], $language) as $alias) {
      if ($this->aliases(['path' => $alias->getPath()], $language)[0]->id() === $alias->id()) {
        throw new \RuntimeException("It is the alias of {$alias->getPath()}, which Regraft does not know as moved or removed.");
      }
      // An alias for all languages may be the only one that another language has.
      foreach ($this->languages as $other) {
        if (($this->aliases(['path' => $alias->getPath()], $other)[0] ?? NULL)?->id() === $alias->id()) {
          $alias->createDuplicate()->set('langcode', $other)->save();
        }
      }
      $alias->delete();
    }
  }

  private function save(string $path, array $query, string $language, string $uri, int $status): string {
    $find = fn($each) => current(\Drupal::entityTypeManager()->getStorage('redirect')
      ->loadByProperties(['hash' => Redirect::generateHash(ltrim($path, '/'), $query, $each)]));
    // A request finds the redirect for its language and the one for all, and takes either.
    $rivals = array_filter(array_map($find, $language === 'und' ? ['und', $this->defaultLanguage()] : [$language, 'und']));
    $differing = array_filter($rivals, fn($each) => !$each->isPublished()
      || preg_replace('#^entity:#', 'internal:/', $each->getRedirect()['uri']) !== $uri
      || !empty($each->getRedirectOptions()['query']) || !empty($each->getRedirectOptions()['fragment'])
      || (int) $each->getStatusCode() !== $status);
    if ($rivals && !$differing) {
      return 'unchanged';
    }
    foreach ($differing ?: [Redirect::create(['language' => $language])] as $redirect) {
      if ($language !== 'und' && $redirect->get('language')->value === 'und') {
        // The other languages keep the redirect that they have.
        foreach (array_diff($this->languages, [$language]) as $other) {
          $find($other) || $redirect->createDuplicate()->set('language', $other)->save();
        }
        if ($find($language)) {
          $redirect->delete();
          continue;
        }
        $redirect->setLanguage($language);
      }
      $redirect->setSource($path, $query);
      $redirect->set('redirect_redirect', ['uri' => $uri, 'options' => []]);
      $redirect->setStatusCode($status);
      $redirect->setPublished()->save();
    }
    return $rivals ? 'changed' : 'added';
  }

  /** A page is named by its own path, so that the redirect follows a later change of its alias. */
  private function uriOf(string $destination, string $language): string {
    if (UrlHelper::isExternal($destination)) {
      return $destination;
    }
    $end = strcspn($destination, '?#');
    $path = rawurldecode(substr($destination, 0, $end));
    $page = ($this->aliases(['alias' => $path], $language)[0] ?? NULL)?->getPath();
    return 'internal:' . ($page ?? $path) . substr($destination, $end);
  }

  /** The one that Drupal uses comes first. */
  private function aliases(array $properties, string $language): array {
    $own = $language === 'und' ? $this->defaultLanguage() : $language;
    $aliases = \Drupal::entityTypeManager()->getStorage('path_alias')
      ->loadByProperties($properties + ['langcode' => [$own, 'und'], 'status' => 1]);
    $rank = fn($alias) => [$alias->language()->getId() === $own, (int) $alias->id()];
    usort($aliases, fn($a, $b) => $rank($b) <=> $rank($a));
    return $aliases;
  }

  /** A term counts as a node here. */
  private function nodeAt(string $path, string $code): ?ContentEntityInterface {
    $node = preg_match('#^/(node|taxonomy/term)/(\d+)$#', $path, $match)
      ? \Drupal::entityTypeManager()->getStorage(strtr($match[1], '/', '_'))->load($match[2])
      : NULL;
    if ($node?->hasTranslation($code)) {
      return $node->getTranslation($code);
    }
    return $node?->language()->isLocked() ? $node : NULL;
  }

  /** With one language in Drupal, it does not matter what Regraft calls it. */
  private function language(string $code): string {
    if ($code === 'und' || in_array($code, $this->languages, TRUE)) {
      return $code;
    }
    return count($this->languages) === 1 ? $this->languages[0] : throw new \RuntimeException("Drupal has no language $code.");
  }

  private function defaultLanguage(): string {
    return \Drupal::languageManager()->getDefaultLanguage()->getId();
  }

  private function keepFromPathauto(ContentEntityInterface $node): void {
    if (\Drupal::moduleHandler()->moduleExists('pathauto')) {
      $node->path->pathauto = 0;
      $node->path->first()->get('pathauto')->persist();
    }
  }

}

if (isset($aliasesOnly)) {
  (new Loader())->load($aliasesOnly, 'alias')->finish();
}
elseif (!\Drupal::moduleHandler()->moduleExists('redirect')) {
  throw new \RuntimeException('Install the module Redirect first. Nothing was changed.');
}
else {
  (new Loader())
    ->load(__DIR__ . '/removed-nodes.csv', 'remove', in_array('delete', $extra, TRUE))
    ->load(__DIR__ . '/aliases.csv', 'alias')
    ->load(__DIR__ . '/aliases.csv', 'checkAlias')
    ->load(__DIR__ . '/redirects.csv', 'redirect')
    ->finish();
}
