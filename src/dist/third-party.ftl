Third-party notices

Texelscope comes with the libraries below, unchanged, in its lib folder. Each stays under its own licence. An
address is the one that the library gives as its home. The licences and notices that the libraries carry, those of their fonts
included, are copied into the licenses folder.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId} ${library.version}
  ${entry.getValue()?join(" or ")}
<#if library.url??>
  ${library.url}
</#if>
</#list>
