<h1>${param.title}</h1>
